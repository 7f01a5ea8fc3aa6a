format: 1
label: "8.19.3.13"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,-1,3,1,1,-1,-1,-1], [-1,0,0,0,3,1,2,2], [-1,1,0,2,-1,2,-2,2], [-1,1,1,1,-2,1,3,-1], [-1,2,-2,2,1,-2,0,-1], [-1,2,0,-2,1,2,-1,-2], [-1,2,1,-2,-1,-2,0,2]]
primitive: true
components: ["8.19.3.13"]
transpose: "8.19.3.34"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,5,1,-6,-2,4,8,-7], columns: [5,8,7,6,-1,-4,-3,-2]}]
transpose_witness: {rows: [3,-1,-2,-7,5,-8,4,-6], columns: [-2,6,1,-5,-8,-3,-4,-7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
