format: 1
label: "8.16.3.228"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,-1,1,2,2,-2,-1,0], [-1,0,3,0,0,1,2,-1], [-1,1,-1,-1,3,1,1,1], [-1,1,-1,2,0,2,-1,-2], [-1,1,1,1,-1,1,-1,3], [-1,2,-1,1,-1,-2,2,0], [-1,2,1,-2,0,-1,-2,-1]]
primitive: true
components: ["8.16.3.228"]
transpose: "8.16.3.215"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-5,-1,6,2,-4,8,-7], columns: [-3,-7,1,-6,8,4,2,-5]}]
transpose_witness: {rows: [5,-1,8,-3,7,2,6,-4], columns: [-4,-2,7,6,1,-8,-3,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
