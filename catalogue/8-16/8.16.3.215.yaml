format: 1
label: "8.16.3.215"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,-1,1,1,3,-1,-1,-1], [-1,0,0,3,0,1,1,2], [-1,1,1,-1,1,1,3,-1], [-1,1,2,-1,0,2,-2,1], [-1,1,2,1,-2,-2,0,-1], [-1,2,-2,1,0,1,-1,-2], [-1,2,-1,-1,1,-2,0,2]]
primitive: true
components: ["8.16.3.215"]
transpose: "8.16.3.228"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,4,1,-2,-6,5,8,-7], columns: [4,8,6,-1,7,-3,-5,-2]}]
transpose_witness: {rows: [5,-2,-7,-1,-8,4,3,-6], columns: [-2,6,-4,-8,1,7,5,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
