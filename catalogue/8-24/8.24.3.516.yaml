format: 1
label: "8.24.3.516"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-3,2,2,-1,0,-2,-1,-1], [-1,-2,3,2,1,2,-1,0], [-1,0,0,3,0,-2,3,1], [-1,1,-2,1,3,0,-2,2], [-1,1,-1,0,2,2,2,-3], [-1,1,1,-2,0,2,2,3], [-1,2,-1,2,-3,2,-1,0]]
primitive: true
components: ["8.24.3.516"]
transpose: "8.24.3.623"
cardinality: "53271016243200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [8,-4,6,7,3,2,-1,-5], columns: [-7,6,-5,2,-4,8,3,-1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
